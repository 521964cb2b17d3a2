import { appsync } from './appsync';
import { dgraph } from './dgraph';
import type { Dialect, DialectId } from './dialect';
import { federation } from './federation';
import { lighthouse } from './lighthouse';
import { magento } from './magento';
import { neo4j } from './neo4j';
import { prisma1 } from './prisma1';
import { standard } from './standard';
import { thegraph } from './thegraph';

/** Where the detection markers of two fit equally, the earlier is detected. */
export const DIALECTS: Readonly<Record<DialectId, Dialect>> = {
  standard,
  magento,
  federation,
  appsync,
  lighthouse,
  neo4j,
  dgraph,
  thegraph,
  prisma1,
};
