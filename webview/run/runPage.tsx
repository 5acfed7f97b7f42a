// The page of one question about one file.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { RunMessage, RunView } from '../../src/protocol';
import { Counts } from '../analysis/counts';
import { Parts } from '../analysis/parts';
import { post } from '../host';
import { learnNames } from '../names';
import { ReadingForm } from '../reading/form';
import { Comparison, comparedMethods } from '../sections/comparison';
import { onThemeChange } from '../theme';
import { Threshold } from '../threshold/section';
import { Charts } from './charts';
import { Doubts } from './doubts';
import { Notices, Verdict } from './header';
import { Members } from './members';
import { Subject } from './question';
import { Remarks } from './remarks';
import { Toolbar } from './toolbar';

const CLOCK_MS = 500;
/** The room that a first run is given for its question, its verdict, its progress and two lines of members. */
const STANDING_PIXELS = { solve: 136, count: 72, partition: 88 };

type Props = Omit<RunMessage, 'key'>;

/** A file of which nothing has been asked yet has only the form for how to read it. */
export function RunPage(props: Props): VNode {
  const { run, form } = props;
  return run.id === '' ? <main>{form && <ReadingForm run={run} form={form} />}</main> : <AskedPage {...props} />;
}

function AskedPage({ run, recording, picture, comparison = [], spread, curve, form }: Props): VNode {
  const { kind, threshold, done } = run;
  const seconds = useSeconds(run) ?? recording?.seconds ?? 0;
  const columns = useRef<HTMLDivElement>(null);
  const charts = useRef<Charts>(null);
  learnNames(run, picture);
  document.body.dataset.state = run.state;
  useLayoutEffect(() => {
    const made = new Charts(columns.current as HTMLElement, run);
    charts.current = made;
    return () => made.dispose();
  }, [run.id]);
  useLayoutEffect(() => charts.current?.show({ run, picture, recording }), [run, picture, recording]);
  useLayoutEffect(() => charts.current?.showBounds({ run, recording }, seconds));
  useLayoutEffect(() => onThemeChange(() => charts.current?.redraw()), []);
  return (
    <main>
      <header>
        <Standing run={run}>
          <Verdict run={run} recording={recording} seconds={seconds} />
          <Notices run={run} />
          <Doubts run={run} hasForm={form !== undefined} />
          {(kind === 'solve' || run.needed) && <Members run={run} />}
        </Standing>
        {done !== undefined && <progress aria-label="Share of the search that is done" value={done} />}
        <Toolbar
          run={run}
          onCompare={() => post({ type: 'compare', methods: comparedMethods(run, comparison) })}
          images={() => charts.current?.images(run) ?? []}
        />
        <Remarks run={run} />
      </header>
      {form && <ReadingForm run={run} form={form} />}
      {threshold && <Threshold run={run} spread={spread} curve={curve} {...threshold} />}
      <div ref={columns} class="columns">
        {kind === 'solve' && <Comparison run={run} runs={comparison} />}
        {kind === 'count' && <Counts run={run} />}
        {kind === 'partition' && <Parts run={run} />}
      </div>
    </main>
  );
}

/** All that lies above the toolbar keeps its height while there is a Stop button, so that this does not move under the mouse. */
function Standing({ run, children }: { readonly run: RunView; readonly children: ComponentChildren }): VNode {
  const ref = useRef<HTMLDivElement>(null);
  const [isAsking, setAsking] = useState(false);
  const before = ref.current?.offsetHeight;
  const hold = (pixels?: number): void => ref.current?.style.setProperty('height', pixels ? `${pixels}px` : '');
  // Unfolding the question is the user's own doing, and needs the room.
  useLayoutEffect(() => {
    hold();
    if (run.isBusy) hold(ref.current?.offsetHeight);
  }, [isAsking]);
  useLayoutEffect(() => hold(run.isBusy ? (before ?? STANDING_PIXELS[run.kind]) : undefined), [run.isBusy]);
  return (
    <div ref={ref} class={run.isBusy ? 'standing held' : 'standing'}>
      <Subject run={run} isOpen={isAsking} onToggle={() => setAsking(!isAsking)} />
      {children}
    </div>
  );
}

/** How long a run that is going on has lasted. It can send nothing for a long time, and the time must not stand still then. */
function useSeconds(run: RunView): number | undefined {
  const heardAt = useMemo(() => performance.now(), [run]);
  const [, tick] = useState({});
  const isRunning = run.seconds !== undefined;
  useEffect(() => {
    const clock = isRunning ? setInterval(() => tick({}), CLOCK_MS) : undefined;
    return () => clearInterval(clock);
  }, [isRunning]);
  return run.seconds === undefined ? undefined : run.seconds + (performance.now() - heardAt) / 1000;
}
