// A generic method whose argument is worked out from a recursive filter, as in an ORM's client.
import { mock, mockDeep } from 'ghost-methods/vitest';

type Filter = { AND?: Filter | Filter[]; OR?: Filter[]; id?: number };

type FieldsIn<Given> = Given extends (infer Item)[]
  ? FieldsIn<Item>
  : { [Key in keyof Given]: Key extends 'AND' | 'OR' ? FieldsIn<Given[Key]> : Key }[keyof Given];

interface Db {
  user: {
    groupBy<Args extends { having?: Filter }, Fields extends FieldsIn<Args['having']>>(
      args: Args & { by: Fields[] },
    ): Promise<Fields[]>;
    count(where?: Filter): Promise<number>;
  };
}

const deep = mockDeep<Db>();
deep.user.count.calledWith({ AND: [{ id: 1 }] }).mockResolvedValue(1);
export const db: Db = deep;
export const user: Db['user'] = mock<Db['user']>();
