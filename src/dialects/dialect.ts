import type { ConstDirectiveNode } from 'graphql';

export const DIALECT_IDS = [
  'standard',
  'magento',
  'federation',
  'appsync',
  'lighthouse',
  'neo4j',
  'dgraph',
  'thegraph',
  'prisma1',
] as const;

export type DialectId = (typeof DIALECT_IDS)[number];

/** What a platform adds to GraphQL, and what it is lenient about. */
export interface Dialect {
  readonly id: DialectId;
  readonly label: string;
  /**
   * SDL for the directives, scalars and other types that the platform supplies. The function form gets,
   * for each file, the directives on its `schema` and `extend schema` blocks.
   */
  readonly declarations: string | ((schemaDirectives: readonly (readonly ConstDirectiveNode[])[]) => string);
  /**
   * What gives the platform away when a schema uses it without declaring it: `@name`, `@name(argument:)`
   * or a type's name. A word that any schema might use, such as `@auth`, does not belong here.
   */
  readonly detectionMarkers: readonly string[];
  /** The platform's own files declare its directives, so two detection markers count even if they are declared. */
  readonly isOftenDeclared?: boolean;
  /** A type may be defined again, and the later member wins: in any block, or only in another file. */
  readonly merges?: 'blocks' | 'files';
  /** Implementers get their interfaces' fields without repeating them. */
  readonly inheritsFields?: boolean;
  /** Empty `{}`, `implements A, B` and a directive before `implements` are legal, and a type always has braces. */
  readonly hasOldSyntax?: boolean;
  /** The platform cuts a file into types with Magento's patterns, which misread some valid GraphQL. */
  readonly isCutByPatterns?: true;
  /** The directive and argument that hold a description. */
  readonly describesWith?: { readonly directive: string; readonly argument: string };
  /** Whether the platform generates a type of this name. `isDefined` tells the names that the schema has. */
  readonly generates?: (name: string, isDefined: (name: string) => boolean) => boolean;
  /** A file is one module of many, so an unknown type is taken to be in another. */
  readonly isModular?: boolean;
  readonly hasSnakeCaseFields?: boolean;
  /** Its directives name PHP classes, whose backslashes a string has to double. */
  readonly namesPhpClasses?: true;
  /** The directive without which nothing serves a root's field. */
  readonly resolvesWith?: string;
  readonly lacksSubscriptions?: boolean;
  /** Its directives name fields in a `fields` string. On a type, those are an entity's key. */
  readonly hasFieldSets?: true;
  /** The directive that keeps what it is applied to from clients. */
  readonly hidesWith?: string;
  /** The name that the platform expects a schema file to have. */
  readonly fileName?: string;
  /** Problems that the platform does not mind, or merely ignores the cause of, by their code. */
  readonly tolerates?: Readonly<Record<string, 'silently' | 'with a warning'>>;
  /** Types that may have no members. */
  readonly emptyTypes?: readonly string[];
}
