// The shape of an ORM's generated client. Without strictNullChecks, `FieldsIn<Filter>` cannot be worked out.
export type Filter = { AND?: Filter | Filter[]; OR?: Filter[]; id?: number };

type FieldsIn<Given> = Given extends (infer Item)[]
  ? FieldsIn<Item>
  : { [Key in keyof Given]: Key extends 'AND' | 'OR' ? FieldsIn<Given[Key]> : Key }[keyof Given];

export interface Db {
  user: {
    groupBy<Args extends { having?: Filter }, Fields extends FieldsIn<Args['having']>>(
      args: Args & { by: Fields[] },
    ): Promise<Fields[]>;
    findMany<Args extends { where?: Filter }>(args?: Args): Promise<{ id: number }[]>;
    count(where?: Filter): Promise<number>;
  };
}
