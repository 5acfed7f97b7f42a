// The first rows of a table, under the part that each column plays.
import type { VNode } from 'preact';
import type { ReadingChange, TablePreview } from '../../src/protocol';
import { type Choice, Select } from './fields';

type Role = keyof TablePreview['roles'];

const ROLE_NAMES: Record<Role, string> = {
  sourceColumn: 'From',
  targetColumn: 'To',
  valueColumn: 'Value',
  weightColumn: 'Weight',
};

/** `offered` are the roles that a column can be given. A matrix or a list has none. */
export function Grid({ table, offered }: { readonly table: TablePreview; readonly offered: readonly Role[] }): VNode {
  const { rows, roles, hasHeader, headings } = table;
  const columns = Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, index) => index + 1);
  const roleOf = (column: number): Role | undefined => offered.find((role) => roles[role] === column);
  const choicesFor = (column: number): Choice[] => {
    const present = roleOf(column);
    // An edge needs both ends, so a column stops being one only when another takes its place.
    const isNeeded = present === 'sourceColumn' || present === 'targetColumn';
    const none: Choice[] = isNeeded ? [] : [['–', present ? { [present]: null } : {}, !present]];
    return [
      ...none,
      ...offered.map((role): Choice => [ROLE_NAMES[role], given(roles, role, column, present), role === present]),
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
function given(roles: TablePreview['roles'], role: Role, column: number, present?: Role): ReadingChange {
  if (role === 'weightColumn') return { weightColumn: column };
  const { sourceColumn, targetColumn } = roles;
  return { sourceColumn, targetColumn, ...(present && { [present]: roles[role] ?? null }), [role]: column };
}
