// reflect-metadata keeps what decorators say in a WeakMap, under the method itself. A wrapper must not lose it.
import 'reflect-metadata';
import {
  Controller,
  Get,
  Headers,
  HttpCode,
  Inject,
  Param,
  ParseIntPipe,
  Post,
  SetMetadata,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { around, dynamic, mixin, patch, rule } from 'ghost-methods';
import { map } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { passOn } from './support/compare.js';

/** Each way to put rules on the instances of a class. It gives the class to use. */
const WAYS: [string, (Class: any, rules: any[]) => any][] = [
  ['patch', (Class, rules) => (patch(Class.prototype, rules), Class)],
  ['mixin', (Class, rules) => class extends mixin(Class, rules) {}],
  [
    'dynamic',
    (Class, rules) =>
      class extends Class {
        constructor(...args: unknown[]) {
          super(...args);
          return dynamic(this, rules);
        }
      },
  ],
];

const PATTERNS: [string, any][] = [
  ['a list', ['find', 'remove']],
  ['a regex', /./],
];

describe.each(WAYS)('through %s', (_, attach) => {
  describe.each(PATTERNS)('by %s', (_, pattern) => {
    test.each([1, 2])('%i wrappers show the metadata of their method, and of no other', (count) => {
      class Users {
        find() {}
        remove() {}
      }
      Reflect.defineMetadata('role', 'admin', Users.prototype.remove);
      const rules = Array.from({ length: count }, () => around(pattern, passOn));
      const { find, remove } = new (attach(class extends Users {}, rules))();
      expect(remove).not.toBe(Users.prototype.remove);
      expect([remove, find].map((method) => Reflect.getMetadata('role', method))).toEqual([
        'admin',
        undefined,
      ]);
      expect(Reflect.getMetadataKeys(remove)).toEqual(['role']);
    });
  });
});

class RoleGuard {
  canActivate(context: any) {
    const role = new Reflector().get('role', context.getHandler());
    return role === undefined || role === context.switchToHttp().getRequest().headers.role;
  }
}

class Envelope {
  intercept(context: any, next: any) {
    return next.handle().pipe(map((data) => ({ from: context.getHandler().name, data })));
  }
}

function usersController() {
  @Controller('users')
  class UsersController {
    constructor(@Inject('names') readonly names: string[]) {}

    @Get(':id')
    @UseInterceptors(Envelope)
    find(@Param('id', ParseIntPipe) id: number) {
      return { id, name: this.names[id] };
    }

    @Post('remove')
    @HttpCode(200)
    @UseGuards(RoleGuard)
    @SetMetadata('role', 'admin')
    remove(@Headers('role') role: string) {
      return { removedBy: role };
    }
  }
  return UsersController;
}

/** Serves a controller on loopback, and checks its routes, its guard, its pipe and its interceptor. */
async function expectToServe(controller: any, names: object = ['Ada', 'Bob']) {
  const providers = [{ provide: 'names', useValue: names }];
  const module = await Test.createTestingModule({ controllers: [controller], providers }).compile();
  const app = module.createNestApplication({ logger: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  async function request(path: string, options?: RequestInit) {
    const response = await fetch(`${await app.getUrl()}/users/${path}`, options);
    return response.ok ? [response.status, await response.json()] : response.status;
  }
  expect([
    await request('1'),
    await request('one'),
    await request('remove', { method: 'POST', headers: { role: 'admin' } }),
    await request('remove', { method: 'POST', headers: { role: 'guest' } }),
  ]).toEqual([
    [200, { from: 'find', data: { id: 1, name: 'Bob' } }],
    400,
    [200, { removedBy: 'admin' }],
    403,
  ]);
}

describe('a NestJS controller', () => {
  test('as it is', () => expectToServe(usersController()));

  describe.each(WAYS)('through %s', (_, attach) => {
    test.each(PATTERNS)('wrapped by %s', async (_, pattern) => {
      const calls: unknown[] = [];
      const record = around(
        pattern,
        (call, ...args) => (calls.push([call.name, ...args]), passOn(call, ...args)),
      );
      await expectToServe(attach(usersController(), [record]));
      expect(calls).toEqual([
        ['find', 1],
        ['remove', 'admin'],
      ]);
    });
  });

  test('with a provider that answers every name, none of which NestJS calls', async () => {
    const called: string[] = [];
    const names = dynamic({ 1: 'Bob' }, [rule(/./, ({ name }) => called.push(name))]);
    await expectToServe(usersController(), names);
    expect(called).toEqual([]);
  });
});
