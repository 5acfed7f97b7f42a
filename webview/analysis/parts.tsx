// Lists the parts of a partition, each with the paint that it has in the picture and in the file.
import type { VNode } from 'preact';
import { paintOf, type RunView } from '../../src/protocol';
import { Link, moveByArrows, Section } from '../controls';
import { post } from '../host';
import { counted, whole } from '../words';

export function Parts({ run: { parts = [], partCount = 0, options } }: { readonly run: RunView }): VNode {
  return (
    <Section id="parts" title={options.complement ? 'Colours' : 'Cliques'} hidden={parts.length === 0}>
      <table>
        <tbody onKeyDown={moveByArrows}>
          {parts.map(({ size, members }, index) => (
            <tr key={index} style={{ '--paint': paintOf(index + 1) }}>
              <th scope="row" title={counted(size, 'vertex', 'vertices')}>
                {index + 1}
              </th>
              <td>
                {members.map(([label, name], i) => (
                  <Link
                    key={label}
                    class="chip"
                    title={`Find ${name} in the file`}
                    tabIndex={index + i === 0 ? 0 : -1}
                    onClick={() => post({ type: 'revealVertex', label })}
                  >
                    {name}
                  </Link>
                ))}
                {size > members.length && `and ${whole(size - members.length)} more`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {partCount > parts.length && <p class="help">Export CSV has these and {whole(partCount - parts.length)} more.</p>}
    </Section>
  );
}
