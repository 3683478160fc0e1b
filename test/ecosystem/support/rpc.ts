// A tRPC router and a Hono app, with routes whose names a hand-written Proxy tends to lose.
import { initTRPC, TRPCError } from '@trpc/server';
import { Hono } from 'hono';
import { z } from 'zod';

const { router, procedure } = initTRPC.create();
const byId = procedure.input(z.object({ id: z.number() }));

export const trpcRouter = router({
  users: {
    list: procedure
      .input(z.object({ limit: z.number() }))
      .query(({ input }) => ['Ada', 'Bob'].slice(0, input.limit)),
    name: { length: byId.query(({ input }) => input.id * 3) },
    remove: byId.mutation((): void => {
      throw new TRPCError({ code: 'FORBIDDEN' });
    }),
  },
  phone: { call: byId.mutation(({ input }) => `calling ${input.id}`) },
  containers: { inspect: byId.query(({ input }) => ({ id: input.id, running: true })) },
});

export const honoApp = new Hono()
  .get('/users/:id/name', (context) => context.json({ id: context.req.param('id') }))
  .post('/call/bind', async (context) => context.json({ sent: await context.req.text() }, 201))
  .get('/containers/inspect', (context) => context.json({ running: true }));
