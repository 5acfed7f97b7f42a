// The pieces that the schemas of our stored files share. Only code that reads such a file loads this, so a run that
// reads none does not pay for the schema library.
import * as v from 'valibot';
import { METHODS } from './options';

export const number = v.pipe(v.number('must be a number'), v.finite('must be a number'));
export const count = v.custom<number>(
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  'must be a whole number, 0 or more',
);
export const text = v.string('must be a string');
export const flag = v.boolean('must be true or false');
export const stage = oneOf(['reduce', ...METHODS.filter((method) => method !== 'auto')]);
export const REASON_KINDS = ['colouring', 'search', 'reduction', 'bound'] as const;

export function oneOf<const Choices extends v.PicklistOptions>(choices: Choices): v.GenericSchema<Choices[number]> {
  return v.picklist(choices, `must be one of ${choices.join(', ')}`);
}

export function listOf<Item>(item: v.GenericSchema<Item>): v.GenericSchema<readonly Item[]> {
  return v.array(item, 'must be a list');
}

/** Fields that are not named pass, so that a later release may add some. */
export function object<const Fields extends v.ObjectEntries>(
  fields: Fields,
): v.ObjectSchema<Fields, v.ErrorMessage<v.ObjectIssue>> {
  return v.object(fields, ({ input }) => (input === undefined ? 'is missing' : 'must be an object'));
}

/**
 * Returns `value` itself if it fits the schema, so its unknown fields and their order survive. Otherwise it throws
 * what `refusal` makes of the first fault, such as "plan.open[0].chosen is missing".
 */
export function checked<Value>(
  schema: v.GenericSchema<Value>,
  value: unknown,
  refusal: (fault: string) => Error,
): Value {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return value as Value;
  const path = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  throw refusal(`${path.join('').slice(1)} ${issue.message}`);
}
