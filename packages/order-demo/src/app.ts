// The controllers: api/[controller]/[action], in any letter case and with or without a last slash, as in ASP.NET.

import path from 'node:path';
import { type Database, DataPacker, DataStoreError, z } from '@pbds/api';
import { dataStorePlugin, sameSiteOnly } from '@pbds/server';
import { loadOptional } from '@pbds/values';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { deleteOrder, itemChanged, maxLineId, nextOrderNo, orderChanged, retrieved, saveOrder } from './services';

/** The folder of the `.srd` files. */
export const LIBRARY = path.join(__dirname, 'order-demo-library');

function parameter(request: FastifyRequest, name: string): string {
  const given = Object.entries({ ...(request.query as object), ...(request.params as object) });
  const value: unknown = given.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  if (typeof value === 'string') return value;
  throw new DataStoreError('BAD_REQUEST', `${name}: give it once`, { field: name });
}

const orderKey = (request: FastifyRequest) => [parameter(request, 'custNo'), parameter(request, 'orderNo')];

const onChange = (service: typeof itemChanged) => (request: FastifyRequest) => {
  const body = request.unpack();
  return service(request.db, body.getValue('Column', z.string()), body.getValue('Data', z.string()));
};

/** The DataWindows are named here, so that a client cannot choose which tables it writes to. */
async function ueSave(request: FastifyRequest, reply: FastifyReply) {
  const body = request.unpack();
  await saveOrder(
    request.db,
    body.getDataStore('order', 'd_order'),
    body.getDataStore('orderitems', 'd_orderitem_list'),
  );
  return reply.send();
}

function wOrderMain(app: FastifyInstance): void {
  app.get('/api/WOrderMain/UePostOpen', (request) => retrieved(request.db, 'd_customer_select'));
  app.get('/api/WOrderMain/DwOrderUeRetrieve', (request) =>
    retrieved(request.db, 'd_order_list', parameter(request, 'custNo')),
  );
  app.get('/api/WOrderMain/DwOrderItemUeRetrieve', async (request, reply) => {
    const items = await retrieved(request.db, 'd_orderitem_list', ...orderKey(request));
    reply.type('application/json; charset=utf-8');
    return items.ExportJson({ format: true, children: true, mappingMethod: 1 });
  });
  app.delete('/api/WOrderMain/UeDeleteOrder/:orderNo', async (request, reply) => {
    await deleteOrder(request.db, parameter(request, 'orderNo'));
    return reply.send();
  });
}

function wOrderModify(app: FastifyInstance): void {
  app.get('/api/WOrderModify/Open', async (request) =>
    new DataPacker()
      .addDataStore('order', await retrieved(request.db, 'd_order', ...orderKey(request)), true)
      .addDataStore('orderitems', await retrieved(request.db, 'd_orderitem_list', ...orderKey(request)), true),
  );
  app.get('/api/WOrderModify/WfGetMaxLineId', (request) => maxLineId(request.db, parameter(request, 'orderNo')));
  app.post('/api/WOrderModify/DwOrderItemItemChanged', onChange(itemChanged));
  app.post('/api/WOrderModify/UeSave', ueSave);
}

function wOrderNew(app: FastifyInstance): void {
  app.get('/api/WOrderNew/Open', async ({ db }) =>
    new DataPacker()
      .addDataStore('products', await retrieved(db, 'd_products'))
      .addDataStore('categories', await retrieved(db, 'd_categories')),
  );
  app.get('/api/WOrderNew/WfGetOrderNo', (request) => nextOrderNo(request.db, parameter(request, 'custNo')));
  app.post('/api/WOrderNew/DwOrderItemChanged', onChange(orderChanged));
  app.post('/api/WOrderNew/DwOrderItemItemChanged', onChange(itemChanged));
  app.post('/api/WOrderNew/UeSave', ueSave);
}

export async function createApp(db: Database, logger = false): Promise<FastifyInstance> {
  const { fastify } = loadOptional('server', (): typeof import('fastify') => require('fastify'));
  const app = fastify({ logger, routerOptions: { caseSensitive: false, ignoreTrailingSlash: true } });
  app.addHook('onRequest', sameSiteOnly());
  await app.register(dataStorePlugin, { db });
  app.get('/api/WCustomerSelect/Open', (request) => retrieved(request.db, 'd_customer_select'));
  for (const controller of [wOrderMain, wOrderModify, wOrderNew]) controller(app);
  return app;
}
