// The questions that the editor can ask about a graph file through the inspector.

import { type Diagnostic, InputError } from '../../base/inputError';
import { formatColouring } from '../../formats/solutions/colouringWriter';
import { type Chosen, formatVertexTable } from '../../formats/solutions/vertexTable';
import type { Mention, Source, Span } from '../../formats/source';
import { type Cores, findCores } from '../../graph/cores';
import { degree, hasEdge } from '../../graph/graph';
import { labelOf, nameOf, vertexFinder } from '../../graph/labels';
import { excludedVertices, type Requirement, requiredVertices } from '../../graph/required';
import type { Picture } from '../../protocol';
import { vertexCover } from '../../solve/vertexCover';
import { buildPicture, type PictureRequest } from '../panel/data/picture';
import { quoteIfNeeded } from '../quoting';
import { type Checked, checkFile, checkSet } from './checks';
import { bytesOf, type ReadGraph } from './content';
import { findMarks, type Marks } from './marks';
import type { StoredColouring } from './messages';
import { type Content, forEditor } from './messages';
import { nearNames } from './nearNames';
import type { Place } from './spans';

export interface VertexFacts extends Span {
  readonly vertex: number;
  readonly label: string;
  /** What the file calls the vertex, if it has names beside its ids. */
  readonly name?: string;
  readonly degree: number;
  readonly coreNumber: number;
  readonly weight?: number;
  readonly isMember: boolean;
  /** The names of the members that keep it out: those it is not joined to or, of an independent set, those it is. */
  readonly obstacles: readonly string[];
}

interface ShownSet {
  readonly clique: readonly string[];
  readonly complement?: boolean;
}

/** What can be asked about one version of a file. */
export class GraphQueries {
  private cores?: Cores;
  private finder?: (label: string) => number | undefined;

  constructor(
    private readonly source: Source,
    private readonly digest: string,
  ) {}

  outline(): { headerLine?: number; warnings: readonly Diagnostic[] } {
    return { headerLine: this.source.headerLine, warnings: forEditor(this.source.warnings) };
  }

  /** The graph itself, for a solve that need not read the file. */
  loaded(): ReadGraph {
    const { graph, format, reading, warnings } = this.source;
    return { graph, format, reading, warnings, seconds: 0, digest: this.digest };
  }

  /** Finds where a clique is written. The digest lets the host check that this is the text that was solved. */
  marks(clique: readonly string[]): Marks & { digest: string } {
    return { ...findMarks(this.source, new Set(this.verticesOf(clique))), digest: this.digest };
  }

  picture(request: PictureRequest): { picture: Picture; digest: string } {
    return { picture: buildPicture(this.source.graph, request), digest: this.digest };
  }

  /** Why these vertices cannot be asked for, if they cannot. */
  faultIn({ typed, ...question }: Requirement & { typed: string }): { fault?: string } {
    const { graph } = this.source;
    try {
      requiredVertices(graph, question);
      excludedVertices(graph, question);
      return {};
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const near = this.verticesOf([typed]).length > 0 ? [] : nearNames(graph, typed).map(quoteIfNeeded);
      const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(near);
      return { fault: `${error.reason}.${choices && ` Did you mean ${choices}?`}` };
    }
  }

  vertexAt({ place, clique, complement = false }: ShownSet & { place: Place }): { facts?: VertexFacts } {
    const mention = this.source.mentionAt(place.line + 1, place.character);
    if (!mention) return {};
    const { graph } = this.source;
    const { vertex } = mention;
    const members = this.verticesOf(clique);
    const obstacles = members.filter((member) => member !== vertex && hasEdge(graph, vertex, member) === complement);
    this.cores ??= findCores(graph);
    const facts = {
      ...mention,
      label: labelOf(graph, vertex),
      name: graph.names?.[vertex],
      degree: degree(graph, vertex),
      coreNumber: this.cores.coreNumber[vertex],
      weight: graph.weights?.[vertex],
      isMember: members.includes(vertex),
      obstacles: obstacles.map((member) => nameOf(graph, member)),
    };
    return { facts };
  }

  /** The first `most` vertices that are written on some lines, which count from 0. */
  mentionsOn({ first, last, most }: { first: number; last: number; most: number }): {
    mentions: (Mention & { label: string })[];
    digest: string;
  } {
    const mentions: (Mention & { label: string })[] = [];
    for (const mention of this.source.mentionsOn(first + 1, last + 1))
      if (mentions.push({ ...mention, label: labelOf(this.source.graph, mention.vertex) }) === most) break;
    return { mentions, digest: this.digest };
  }

  /** Where a vertex is declared, or else first used. */
  placeOf(label: string): { span?: Span } {
    const [sought] = this.verticesOf([label]);
    let declared: Mention | undefined;
    let used: Mention | undefined;
    this.source.visit({
      vertex(mention) {
        if (mention.vertex === sought) declared ??= mention;
      },
      edge(...ends) {
        used ??= ends.find(({ vertex }) => vertex === sought);
      },
    });
    return { span: declared ?? used };
  }

  /** The distinct vertices written within some ranges. */
  labelsWithin(ranges: readonly (readonly [Place, Place])[]): { labels: string[] } {
    const found = new Set<number>();
    const consider = ({ vertex, line, start, end }: Mention): void => {
      const past = (place: Place, column: number): number => line - 1 - place.line || column - place.character;
      if (ranges.some(([from, to]) => past(from, end) > 0 && past(to, start) < 0)) found.add(vertex);
    };
    this.source.visit({ vertex: consider, edge: (...ends) => ends.forEach(consider) });
    return { labels: [...found].map((vertex) => labelOf(this.source.graph, vertex)) };
  }

  checkSet({ clique, complement }: ShownSet): Checked {
    return checkSet(this.source.graph, clique, complement);
  }

  async checkFile({ content, complement }: { content: Content; complement: boolean }): Promise<Checked> {
    return checkFile(this.source.graph, await bytesOf(content), content.name, complement);
  }

  /** The vertex cover as text, one vertex to a line, with the digest of the bytes that it was computed from. */
  cover(independent: readonly string[]): { text: string; digest: string } {
    const lines = vertexCover(this.source.graph, independent).map((label) => `${quoteIfNeeded(label)}\n`);
    return { text: lines.join(''), digest: this.digest };
  }

  vertexTable({ path, ...chosen }: Chosen & { path: string }): { text: string; digest: string } {
    return { text: formatVertexTable(this.source.graph, chosen, path), digest: this.digest };
  }

  /** As `cover`, for a colouring. */
  colouring({ colouring, complement }: { colouring?: StoredColouring; complement?: boolean }): {
    text: string;
    digest: string;
  } {
    if (!colouring) throw new InputError('this result has no colouring');
    const whole = { ...colouring, colours: Uint32Array.from(colouring.colours) };
    return { text: formatColouring(this.source.graph, whole, complement), digest: this.digest };
  }

  private verticesOf(labels: readonly string[]): number[] {
    return labels.flatMap((label) => {
      this.finder ??= vertexFinder(this.source.graph);
      return this.finder(label) ?? [];
    });
  }
}
