// The types of `deep` and `chain` on real clients. types.test.ts compiles this as a project made by `tsc --init` would.
import Anthropic from '@anthropic-ai/sdk';
import { Client as Notion } from '@notionhq/client';
import { WebClient } from '@slack/web-api';
import type { TRPCClient } from '@trpc/client';
import { around, type Call, chain, deep, hide, rule, suffix } from 'ghost-methods';
import type { hc } from 'hono/client';
import { Octokit } from 'octokit';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { expectTypeOf } from 'vitest';
import type { PrismaClient } from './.tmp/prisma/client.js';
import type { honoApp, trpcRouter } from './support/rpc.js';

const passOn = ({ next }: Call, ...args: unknown[]) => next(...args);
const retry = async ({ next }: Call, ...args: unknown[]) => next(...args);
const rules = [suffix('WithRetry', retry), around(/./, passOn)] as const;

// Each is exported, so that its type must be one that a declaration file can name.
export const ai = deep(new OpenAI(), [...rules, around('chat.completions.create', passOn)]);
{
  const { completions } = ai.chat;
  expectTypeOf(await completions.createWithRetry({ model: 'm', messages: [] })).toHaveProperty('choices');
  for await (const chunk of await completions.createWithRetry({ model: 'm', messages: [], stream: true })) {
    expectTypeOf(chunk).toEqualTypeOf<OpenAI.ChatCompletionChunk>();
  }
  const client: OpenAI = ai;
  const resource: OpenAI['chat'] = ai.chat;
  // @ts-expect-error: needs its messages
  await completions.createWithRetry({ model: 'm' });
  // @ts-expect-error: no such method
  deep(new OpenAI(), [around('chat.completion.create', passOn)]);
}

export const { chat } = ai;

export const stripe = deep(new Stripe('key'), [...rules, around('checkout.sessions.create', passOn)]);
{
  expectTypeOf((await stripe.checkout.sessions.createWithRetry({ mode: 'payment' })).url).toEqualTypeOf<
    string | null
  >();
  expectTypeOf(stripe.errors.StripeError).toEqualTypeOf(new Stripe('key').errors.StripeError);
  const client: Stripe = stripe;
}

export const github = deep(new Octokit(), [...rules, around('rest.repos.delete', passOn)]);
{
  const repo = { owner: 'a', repo: 'b' };
  expectTypeOf((await github.rest.repos.getWithRetry(repo)).data.full_name).toBeString();
  expectTypeOf((await github.request('GET /repos/{owner}/{repo}', repo)).data.full_name).toBeString();
  expectTypeOf((await github.paginate(github.rest.issues.listForRepo, repo))[0]!.title).toBeString();
  const client: Octokit = github;
}

declare const prisma: PrismaClient;
export const db = deep(prisma, [
  ...rules,
  around('{model}.deleteMany', passOn),
  around('post.delete', passOn),
]);
{
  const users = await db.user.findManyWithRetry({ select: { name: true, posts: { select: { id: true } } } });
  expectTypeOf(users).toEqualTypeOf<{ name: string; posts: { id: number }[] }[]>();
  const [count] = await db.$transaction([db.user.count()]);
  expectTypeOf(count).toBeNumber();
  expectTypeOf(await db.$transaction((tx) => tx.user.count())).toBeNumber();
  const client: PrismaClient = db;
  // @ts-expect-error: no such model
  deep(prisma, [around('users.deleteMany', passOn)]);
}

export const guarded = deep(prisma, [
  hide('user.updateMany'),
  hide('{model}.deleteMany'),
  rule('user.named', ({ self }: Call<PrismaClient['user']>, name: string) => self.count({ where: { name } })),
]);
{
  expectTypeOf(await guarded.user.findFirst({ select: { id: true } })).toEqualTypeOf<{ id: number } | null>();
  expectTypeOf(await guarded.user.named('Ada')).toBeNumber();
  await guarded.post.updateMany({ data: {} });
  // @ts-expect-error: hidden by its path
  void guarded.user.updateMany;
  // @ts-expect-error: hidden on every model
  void guarded.post.deleteMany;
}

// The manual's way to guard a transaction.
function guarding<Client extends object>(client: Client): Client {
  return deep(client, [
    around('deleteMany', passOn),
    around('$transaction', ({ next }, work, ...rest) =>
      next(typeof work === 'function' ? (tx: object) => work(guarding(tx)) : work, ...rest),
    ),
  ]);
}
expectTypeOf(await guarding(prisma).$transaction((tx) => tx.user.count())).toBeNumber();

export const claude: Anthropic = deep(new Anthropic(), [...rules, around('messages.create', passOn)]);
export const notion: Notion = deep(new Notion(), [...rules, around('blocks.children.list', passOn)]);
export const slack: WebClient = deep(new WebClient(), [...rules, around('chat.postMessage', passOn)]);

type Trpc = TRPCClient<typeof trpcRouter>;
export const trpc = chain<Trpc>(() => {});
{
  expectTypeOf(await trpc.users.name.length.query({ id: 1 })).toBeNumber();
  expectTypeOf(await deep(trpc, rules).users.list.queryWithRetry({ limit: 1 })).toEqualTypeOf<string[]>();
  // @ts-expect-error: reserved
  void trpc.containers.inspect;
  await chain<Trpc>(() => {}, { reserved: ['then', 'toJSON'] }).containers.inspect.query({ id: 1 });
}

type HonoClient = ReturnType<typeof hc<typeof honoApp>>;
export const hono = chain<HonoClient>(() => {}, { reserved: ['then', 'toJSON'] });
{
  const response = await hono.users[':id'].name.$get({ param: { id: '7' } });
  expectTypeOf(await response.json()).toEqualTypeOf<{ id: string }>();
  await hono.containers.inspect.$get();
  // @ts-expect-error: needs its parameter
  await hono.users[':id'].name.$get();
}
