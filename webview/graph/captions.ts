// The sentences under the graph drawing, which describe the picture, one iteration or one vertex.
import type { Frame, Picture, RunView } from '../../src/protocol';
import { counted, listed, percent, setName, whole } from '../words';
import { areJoined, type Scene } from './scene';

const MOST_NAMED = 3;

export function shareOn(frame: Frame, labels: ReadonlySet<string>): number {
  return frame.vertices.reduce((sum, label, i) => sum + (labels.has(label) ? frame.shares[i] : 0), 0);
}

/** Shares are rounded and the lightest are left out, so a sum is only good to a percent. */
function roughPercent(share: number): string {
  return percent(Math.round(share * 100) / 100);
}

export function describePicture({ labels, vertexCount }: Picture, kind: Picture['kind'], run: RunView): string {
  const name = setName(run.options);
  const which = run.clique.length > 0 ? `: the ${name} and those closest to it` : '';
  const part = labels.length < vertexCount ? `${whole(labels.length)} of ${whole(vertexCount)} vertices${which}. ` : '';
  const block = run.options.complement ? 'empty' : 'solid';
  const corner = run.clique.length > 0 ? `, so the ${name} is the ${block} block at top left` : '';
  const reading = kind === 'matrix' ? `A filled cell is an edge${corner}. ` : '';
  const invitation = run.fromTrace ? '' : `Click a ${kind === 'matrix' ? 'row' : 'vertex'} to find it in the file.`;
  return part + reading + invitation;
}

export function describeFrame(frame: Frame, picture: Picture, run: RunView): string {
  const listedShare = shareOn(frame, new Set(frame.vertices));
  const undrawn = listedShare - shareOn(frame, new Set(picture.labels));
  const name = setName(run.options);
  // A frame lists only the heaviest vertices, so members may hold more than it shows.
  const share = `${listedShare < 0.98 ? 'At least ' : ''}${roughPercent(shareOn(frame, new Set(run.clique)))}`;
  return [
    run.clique.length > 0 ? `${share} of the weight is on this ${name}.` : '',
    `Rounding gives size ${frame.rounded}.`,
    undrawn >= 0.05 ? `${roughPercent(undrawn)} is out of the picture.` : '',
  ].join(' ');
}

export function describeVertex(vertex: number, picture: Picture, { members, shares }: Scene, run: RunView): string {
  const { complement = false } = run.options;
  const obstacles = [...members].filter((member) => areJoined(picture, vertex, member) === complement);
  const named =
    obstacles.length > MOST_NAMED
      ? counted(obstacles.length, 'member')
      : listed(obstacles.map((member) => picture.labels[member]));
  // With some members out of the picture, the list could be incomplete.
  const isKnown = obstacles.length > 0 && members.size === run.clique.length;
  const relation = isKnown ? `${complement ? 'joined' : 'not joined'} to ${named}` : '';
  const share = shares.get(vertex);
  return [
    picture.labels[vertex],
    `degree ${whole(picture.degrees[vertex])}`,
    members.has(vertex) ? `in the ${setName(run.options)}` : relation,
    share === undefined ? '' : `${percent(share)} of the weight`,
  ]
    .filter(Boolean)
    .join(' · ');
}
