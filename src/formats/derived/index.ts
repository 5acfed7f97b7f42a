// Reads the tables that list no pairs, but from which pairs with values follow: groups, points and observations. The values
// pass through the draft like those of any edge, so thresholds and all that rests on them need know nothing of this.
//
// None of these shapes is ever guessed. table/lookAlikes.ts only offers them, for a table that does not read well as edges.
import type { Graph } from '../../graph/graph';
import type { Draft } from '../draft/draft';
import type { DerivedFormat, FormatName } from '../names';
import type { Decisions } from '../reading';
import { takeSample } from '../table/tableStart';
import { readGroups } from './groups';
import { readObservations } from './observations';
import { readPoints } from './points';

const READERS = { groups: readGroups, points: readPoints, observations: readObservations };

/** `dialect` is what the file's name says of its separator. */
export async function readDerived(
  draft: Draft,
  format: DerivedFormat,
  dialect: FormatName,
): Promise<Decisions & { graph: Graph }> {
  const sample = takeSample(draft, dialect);
  const derived = await READERS[format](draft, sample);
  if (derived.graph.vertexCount === 0)
    draft.warnings.doubt(sample.starts[0], 'no-edges', 'no row of the table names a vertex');
  return { format, ...derived };
}
