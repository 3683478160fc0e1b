// Generic methods whose argument is a recursive filter.
import { mock, mockDeep } from 'mock-extended';
import type { Db } from './filter-client.mjs';

const deep = mockDeep<Db>();
deep.user.count.calledWith({ AND: [{ id: 1 }] }).mockResolvedValue(1);
deep.user.findMany.calledWith({ where: { OR: [{ id: 1 }] } }).mockResolvedValue([{ id: 1 }]);
export const db: Db = deep;
export const user: Db['user'] = mock<Db['user']>();
