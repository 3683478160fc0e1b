export class Store {
  private secret = 1;
  #hidden = 2;
  size = 0;
  static open() {
    return new Store('x');
  }
  constructor(readonly path: string) {}
  load(id: number) {
    return `${id}${this.secret}${this.#hidden}`;
  }
  echo<Value>(value: Value) {
    return value;
  }
  parse(text: string): number;
  parse(count: number): string;
  parse(input: unknown) {
    return input;
  }
}
export const store = new Store('a');
