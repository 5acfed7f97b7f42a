// The choices that stand beside the form's grid. Those that cannot apply to the file are left out.
import type { VNode } from 'preact';
import { FORMATS, type FormView, isDerived, type ReadOptions, type TablePreview } from '../../src/protocol';
import { post } from '../host';
import { capitalised } from '../words';
import { Attribute, Bound, type Choice, edit, Field, Select, Tick } from './fields';
import type { Role } from './grid';

type Format = ReadOptions['format'];

const EDGE_TABLES: readonly Format[] = ['edgelist', 'csv', 'tsv', 'xlsx'];
const SHAPES: readonly Format[] = ['edgelist', 'adjlist', 'matrix', 'sif', 'groups', 'points', 'observations'];
const WITHOUT_VALUES: readonly Format[] = ['adjlist', 'sif', 'graph6', 'sparse6', 'dimacs-binary'];
const WITH_ATTRIBUTES: readonly Format[] = ['graphml', 'gexf', 'gml', 'dot', 'json'];

const ROLES = {
  groups: ['vertexColumn', 'groupColumn'],
  points: ['vertexColumn', 'columns'],
  observations: ['columns'],
} as const;

const VALUE_NAMES = { groups: 'Shared groups', points: 'Distance', observations: 'Correlation' };

/** A workbook's format says nothing of its shape, and the name CSV little. */
function shapeOf({ draft, trial }: FormView): Format {
  return draft.format && !EDGE_TABLES.includes(draft.format) ? draft.format : (trial?.format ?? draft.format);
}

/** The roles that the graph's columns can have. A table that has been refused has no shape yet, and is taken for edges. */
export function rolesIn(form: FormView): readonly Role[] {
  const shape = shapeOf(form) ?? 'edgelist';
  if (!form.trial?.table) return [];
  if (isDerived(shape)) return ROLES[shape];
  return EDGE_TABLES.includes(shape) ? ['sourceColumn', 'targetColumn', 'valueColumn'] : [];
}

export function GraphChoices(form: FormView): VNode {
  const { draft, trial } = form;
  const { table } = trial ?? {};
  const [format, hasColumns] = [shapeOf(form), rolesIn(form).length > 0];
  const titleOf = (name: NonNullable<Format>): string =>
    table && name === 'edgelist' ? 'table of edges' : FORMATS[name].title;
  const others = table?.sheets ? [] : (Object.keys(FORMATS) as Format[]);
  const formats = [...new Set([...(table ? SHAPES : []), ...others, draft.format])].filter(
    (name) => name !== undefined,
  );
  const detected = format && !draft.format ? `: ${titleOf(hasColumns ? 'edgelist' : format)}` : '';
  const shapes = formats.map((name): Choice => [capitalised(titleOf(name)), { format: name }, name === draft.format]);
  return (
    <>
      <Sheets name="sheet" label="Sheet" table={table} />
      <Field label={table ? 'Shape' : 'Format'}>
        <Select
          id="form-format"
          label={table ? 'Shape' : 'Format'}
          choices={[[`As detected${detected}`, { format: null }], ...shapes]}
        />
      </Field>
      {(hasColumns || (table && format === 'adjlist')) && (
        <Field label="First row">
          <Tick id="form-header" label="is a header" value={table?.hasHeader} onChange={(header) => edit({ header })} />
        </Field>
      )}
      {(WITH_ATTRIBUTES.includes(format) || (!table && draft.valueColumn !== undefined)) && (
        <Field label="Value">
          <Attribute value={draft.valueColumn} />
        </Field>
      )}
      {(!WITHOUT_VALUES.includes(format) || (draft.minValue ?? draft.maxValue) !== undefined) && (
        <Field label={isDerived(format) ? VALUE_NAMES[format] : 'Edge values'}>
          <Bound name="minValue" label="at least" value={draft.minValue} />
          <Bound name="maxValue" label="at most" value={draft.maxValue} />
          {((format !== 'points' && format !== 'groups') || draft.absolute) && (
            <Tick
              id="form-absolute"
              label="± either sign"
              value={draft.absolute}
              onChange={(is) => edit({ absolute: is || null })}
            />
          )}
        </Field>
      )}
      {(!isDerived(format) || draft.mutual) && (
        <Field label="Arcs">
          <Tick
            id="form-mutual"
            label="must go both ways"
            value={draft.mutual}
            onChange={(is) => edit({ mutual: is || null })}
          />
        </Field>
      )}
    </>
  );
}

export function WeightChoices({ draft, trial, weightsFile }: FormView): VNode {
  const { exist = false, attributes = [] } = trial?.ownWeights ?? {};
  const isOwn = draft.weighted && weightsFile === undefined;
  const own = { weights: null, weighted: true };
  const choices: (Choice | false)[] = [
    ['None', { weights: null, weighted: null }],
    (exist || isOwn === true) && ["The file's own", own, isOwn && draft.weightColumn === undefined],
    ...attributes.map(
      (name): Choice => [
        `The ${trial?.table ? 'column' : 'attribute'} ${name}`,
        { ...own, weightColumn: name },
        isOwn && draft.weightColumn === name,
      ],
    ),
    weightsFile !== undefined && [weightsFile, {}, true],
    ['In another file…', () => post({ type: 'chooseWeightTable' })],
  ];
  return (
    <>
      <Field label="Vertex weights">
        <Select id="form-weights" label="Vertex weights" choices={choices.filter((choice) => choice !== false)} />
      </Field>
      <Sheets name="weightSheet" label="Their sheet" table={trial?.weightTable} />
    </>
  );
}

function Sheets({
  name,
  label,
  table,
}: {
  name: 'sheet' | 'weightSheet';
  label: string;
  table?: TablePreview;
}): VNode | null {
  if (!table?.sheets) return null;
  const choices = table.sheets.map((sheet): Choice => [sheet, { [name]: sheet }, sheet === table.sheet]);
  return (
    <Field label={label}>
      <Select
        id={`form-${name}`}
        label={label}
        choices={table.sheet === undefined ? [['–', {}], ...choices] : choices}
      />
    </Field>
  );
}
