// Classes whose code must not run in a mock.
export class Account {
  #balance = 10;
  constructor() {
    if (new.target !== Account) throw new Error('constructed');
  }
  get report(): string {
    throw new Error('read');
  }
  deposit(amount: number) {
    return (this.#balance += amount);
  }
  toString(): string {
    throw new Error('printed');
  }
  then() {}
  onModuleInit() {}
  *[Symbol.iterator]() {
    yield this.#balance;
  }
}

export class Savings extends Account {
  accrue() {}
}
