// The hover on a vertex in a graph file.
import * as vscode from 'vscode';
import { asPartition } from '../../questions/index';
import { formatAmount } from '../../solve/verdict';
import type { Answer } from '../runs/records';
import { highlightedVertices, shownClique } from '../runs/shown';
import type { Services } from '../services';
import type { VertexFacts } from '../worker/graphQueries';
import { isGraphDocument } from './graphDocuments';

const MOST_NAMED = 10;
const LONGEST_LABEL = 200;

/** The underscore marks a command that is not for other programs. */
export const ASK_ABOUT = '_ariadne.askAbout';

export interface VertexRequest {
  readonly uri: string;
  readonly label: string;
  readonly isWanted: boolean;
}

/** Shows a vertex's degree and core number, and whether it is in the clique or what keeps it out. */
export function provideHovers({ fileStates, inspector }: Services): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    async provideHover(document, { line, character }) {
      if (!isGraphDocument(document, fileStates)) return undefined;
      // Clearing the marks leaves the hover with what the solve has found.
      const file = fileStates.find(document.uri);
      const inquiry = file?.marked ?? file?.find('solve');
      const answer = inquiry?.isStale ? undefined : inquiry?.answer;
      const [clique, complement] = [shownClique(answer), answer?.run.options.complement];
      const reading = answer?.run.reading ?? fileStates.readingOf(document.uri);
      const question = { place: { line, character }, clique, complement };
      const facts = (await inspector.askAs(document.uri, reading, 'vertexAt', question).catch(() => undefined))?.facts;
      if (!facts) return undefined;
      const weight = facts.weight === undefined ? '' : `, weight ${formatAmount(facts.weight)}`;
      const { label, name = label } = facts;
      const text = new vscode.MarkdownString(`**Vertex** ${code(name)}${name === label ? '' : ` (id ${code(label)})`}`);
      text.appendMarkdown(`: degree ${facts.degree}, core number ${facts.coreNumber}${weight}`);
      const partition = asPartition(answer?.result);
      const needy = partition ? highlightedVertices(answer) : [];
      const sentences = [
        clique.length > 0 && membership(facts, clique.length, complement),
        answer && colourOf(facts, answer),
        needy.includes(label) && `One of ${needy.length} vertices that alone need ${partition?.lowerBound}.`,
      ];
      if (sentences.some(Boolean)) text.appendMarkdown(`\n\n${sentences.filter(Boolean).join(' ')}`);
      const request = { uri: `${document.uri}`, label, isWanted: !facts.isMember } as const;
      return new vscode.Hover(
        answer?.run.kind === 'solve' ? [text, linkFor(request)] : text,
        new vscode.Range(line, facts.start, line, facts.end),
      );
    },
  });
}

/** This stands apart from the rest of the hover, so that no text of the user's is where commands are trusted. */
function linkFor(request: VertexRequest): vscode.MarkdownString {
  const query = encodeURIComponent(JSON.stringify([request]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  const link = new vscode.MarkdownString(
    `[Solve ${request.isWanted ? 'with' : 'without'} this one](command:${ASK_ABOUT}?${query})`,
  );
  link.isTrusted = { enabledCommands: [ASK_ABOUT] };
  return link;
}

function membership({ isMember, obstacles }: VertexFacts, size: number, complement = false): string {
  const set = `the ${complement ? 'independent set' : 'clique'} of ${size}`;
  if (isMember) return `In ${set}.`;
  if (obstacles.length === 0) return `Not in ${set}, but it could join it.`;
  const named = obstacles.slice(0, MOST_NAMED).map(code).join(', ');
  const more = obstacles.length > MOST_NAMED ? ` and ${obstacles.length - MOST_NAMED} more` : '';
  return `Not in ${set}: ${complement ? 'joined' : 'not joined'} to ${named}${more}.`;
}

/** The vertex's part in a partition, or its colour in the colouring behind a proof. */
function colourOf({ vertex, label }: VertexFacts, { run, result, colouring }: Answer): string | undefined {
  const { complement } = run.options;
  const parts = asPartition(result)?.parts;
  if (parts)
    return `${complement ? 'Colour' : 'Clique'} ${1 + parts.findIndex((part) => part.includes(label))} of ${parts.length}.`;
  const colour = colouring?.colours[vertex];
  return colour ? `${complement ? 'Covered by clique' : 'Colour'} ${colour} of ${colouring.count}.` : undefined;
}

/** Sets a label as a code span, where nothing is markup. Escaping alone would leave a bare URL as a link. */
function code(label: string): string {
  const text = label.slice(0, LONGEST_LABEL).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 || text === '' ? `${fence} ${text} ${fence}` : `${fence}${text}${fence}`;
}
