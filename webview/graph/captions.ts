// The sentence under the graph drawing, which describes the picture or one vertex.
import type { Picture } from '../../src/protocol';
import { fullNameOf, nameOf } from '../names';
import { counted, listed, percent, setName, whole } from '../words';
import { areJoined, type Pictured, type Scene } from './scene';

const MOST_NAMED = 3;

export function nameOfMembers({ options, needed }: Pictured): string {
  return needed ? `subgraph that needs ${whole(needed)}` : setName(options);
}

export function describePicture(
  { labels, vertexCount, places, backdrop = [] }: Picture,
  kind: Picture['kind'],
  run: Pictured,
): string {
  if (places && kind === 'nodes') {
    const drawn = labels.length + backdrop.length;
    const which = drawn < vertexCount ? `${whole(drawn)} of ${whole(vertexCount)} points` : 'The points';
    return `${which}, where they are.${backdrop.length > 0 ? ` Edges are drawn among ${labels.length} of them.` : ''}`;
  }
  const name = nameOfMembers(run);
  const hasMembers = run.clique.length > 0;
  const which = hasMembers ? `: the ${name} and those closest to it` : '';
  const part = labels.length < vertexCount ? `${whole(labels.length)} of ${whole(vertexCount)} vertices${which}. ` : '';
  const corner =
    hasMembers && !run.needed ? `, so the ${name} is the ${run.options.complement ? 'empty' : 'solid'} block` : '';
  return part + (kind === 'matrix' ? `A filled cell is an edge${corner}.` : '');
}

export function describeVertex(vertex: number, picture: Picture, { members, shares }: Scene, run: Pictured): string {
  const { complement = false } = run.options;
  const obstacles = [...members].filter((member) => areJoined(picture, vertex, member) === complement);
  const named =
    obstacles.length > MOST_NAMED
      ? counted(obstacles.length, 'member')
      : listed(obstacles.map((member) => nameOf(picture.labels[member])));
  // With some members out of the picture, the list could be incomplete.
  const isKnown = !run.needed && obstacles.length > 0 && members.size === run.clique.length;
  const relation = isKnown ? `${complement ? 'joined' : 'not joined'} to ${named}` : '';
  const [share, colour] = [shares.get(vertex), picture.colours?.[vertex]];
  return [
    fullNameOf(picture.labels[vertex]),
    `degree ${whole(picture.degrees[vertex])}`,
    members.has(vertex) ? `in the ${nameOfMembers(run)}` : relation,
    colour ? `${complement ? 'covered by clique' : 'colour'} ${colour}` : '',
    share === undefined ? '' : `share ${percent(share)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
