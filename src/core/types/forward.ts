// The names that `forward` adds to a type.

type NeverForwarded = symbol | 'then' | 'toJSON' | keyof typeof Object.prototype;

// `keyof` leaves out private and protected members, which win all the same. An intersection shows them.
type Lacking<Target, Name extends PropertyKey> = unknown extends (Target & Record<Name, unknown>)[Name]
  ? Name
  : never;

// Read-only, because an assignment would not reach the other object.
type Lent<To, Target, Taken> = {
  readonly [
    Name in keyof NonNullable<To> as Name extends Taken | NeverForwarded ? never : Lacking<Target, Name>
  ]: NonNullable<To>[Name];
};

/**
 * The members of `To` that are neither the target's nor `Taken`, and are optional where `To` may be missing.
 * `<{ id: number; name: string } | null, { id: string }, never>` gives `{ readonly name?: string }`.
 */
export type Forwarded<To, Target, Taken> = [Extract<To, null | undefined>] extends [never]
  ? Lent<To, Target, Taken>
  : Partial<Lent<To, Target, Taken>>;
