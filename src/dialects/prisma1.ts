import type { Dialect } from './dialect';

const declarations = `
scalar DateTime
scalar Json
scalar UUID
scalar Long
scalar _Literal
"Makes the field the primary key."
directive @id(strategy: _IdStrategy) on FIELD_DEFINITION
enum _IdStrategy { AUTO NONE SEQUENCE }
directive @sequence(name: String!, initialValue: Int, allocationSize: Int) on FIELD_DEFINITION
directive @unique on FIELD_DEFINITION
directive @default(value: _Literal!) on FIELD_DEFINITION
directive @createdAt on FIELD_DEFINITION
directive @updatedAt on FIELD_DEFINITION
"Names a relation, and says how it is stored and deleted."
directive @relation(name: String, link: _RelationLink, onDelete: _OnDelete, oldName: String) on FIELD_DEFINITION
enum _RelationLink { INLINE TABLE }
enum _OnDelete { SET_NULL CASCADE }
directive @relationTable on OBJECT
directive @linkTable on OBJECT
directive @embedded on OBJECT
directive @scalarList(strategy: _ListStrategy) on FIELD_DEFINITION
enum _ListStrategy { RELATION EMBEDDED }
directive @db(name: String!) on OBJECT | FIELD_DEFINITION | ENUM
directive @index(name: String, fields: [String!], unique: Boolean) repeatable on OBJECT
directive @indexes(value: [_Literal!]) on OBJECT
directive @rename(oldName: String!) on OBJECT | FIELD_DEFINITION | ENUM
directive @migrationValue(value: _Literal) on FIELD_DEFINITION
directive @pgTable(name: String!) on OBJECT
directive @pgColumn(name: String!) on FIELD_DEFINITION
directive @pgRelation(column: String) on FIELD_DEFINITION
directive @pgRelationTable(table: String, name: String, relationColumn: String, targetColumn: String) on FIELD_DEFINITION
`;

export const prisma1: Dialect = {
  id: 'prisma1',
  label: 'Prisma 1',
  declarations,
  // Early datamodels have nothing more telling than `@unique` and `@relation(name:)`.
  detectionMarkers:
    `@unique @relation(name:) @relation(link:) @relation(onDelete:) @createdAt @updatedAt @scalarList
    @id(strategy:) @db(name:) @relationTable @rename(oldName:) @pgTable @pgColumn @pgRelation`.split(/\s+/),
  fileName: 'datamodel.prisma',
  tolerates: { 'missing-query-root': 'silently' },
};
