// The first rows of a table, under the part that each column plays.
import type { VNode } from 'preact';
import type { ReadingChange, TablePreview } from '../../src/protocol';
import { type Choice, Select } from './fields';

/** Any number of columns can have the role `columns`, and only one any other. */
export type Role = keyof TablePreview['roles'] | 'columns';

const ROLE_NAMES: Record<Role, string> = {
  sourceColumn: 'From',
  targetColumn: 'To',
  valueColumn: 'Value',
  vertexColumn: 'Vertex',
  groupColumn: 'Group',
  columns: 'Use',
  weightColumn: 'Weight',
};

/** `offered` are the roles that a column can be given. A matrix or a list has none. */
export function Grid({ table, offered }: { readonly table: TablePreview; readonly offered: readonly Role[] }): VNode {
  const { rows, roles, hasHeader, headings } = table;
  const columns = Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, index) => index + 1);
  const roleOf = (column: number): Role | undefined =>
    offered.find((role) => (role === 'columns' ? table.columns?.includes(column) : roles[role] === column));
  const choicesFor = (column: number): Choice[] => {
    const present = roleOf(column);
    // An edge needs both ends, so a column stops being one only when another takes its place.
    const isNeeded = present === 'sourceColumn' || present === 'targetColumn';
    const none: Choice[] = isNeeded ? [] : [['–', taken(table, column, present), !present]];
    return [
      ...none,
      ...offered.map((role): Choice => [ROLE_NAMES[role], given(table, role, column, present), role === present]),
    ];
  };
  return (
    <div id="form-grid" class="table-holder">
      <table>
        {offered.length > 0 && (
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column}>
                  <Select
                    id={`role-${column}`}
                    label={`The role of ${headings[column - 1] || `column ${column}`}`}
                    choices={choicesFor(column)}
                  />
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} class={hasHeader && index === 0 && offered.length > 0 ? 'heading' : undefined}>
              {columns.map((column) => (
                <td key={column} class={offered.length > 0 && !roleOf(column) ? 'unused' : undefined}>
                  {row[column - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The role that the column has had passes to the column that it relieves. Both ends are named, so that neither is guessed anew. */
function given(table: TablePreview, role: Role, column: number, present?: Role): ReadingChange {
  const { roles, columns = [] } = table;
  const { sourceColumn, targetColumn, vertexColumn, groupColumn } = roles;
  if (role === 'weightColumn') return { weightColumn: column };
  if (role === 'columns')
    return { ...taken(table, column, present), columns: [...columns, column].sort((a, b) => a - b) };
  const kept =
    role === 'vertexColumn' || role === 'groupColumn' ? { vertexColumn, groupColumn } : { sourceColumn, targetColumn };
  const passed = present === 'columns' ? taken(table, column, present) : present && { [present]: roles[role] ?? null };
  return { ...kept, ...passed, [role]: column };
}

function taken({ columns = [] }: TablePreview, column: number, present?: Role): ReadingChange {
  const left = present === 'columns' ? columns.filter((other) => other !== column) : [];
  return present ? { [present]: left.length > 0 ? left : null } : {};
}
