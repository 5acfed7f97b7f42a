// The slider and the Play button that move through the steps of one attempt.
import { render } from 'preact';
import { clamp, element } from '../dom';
import { Icon } from '../icons';
import { prefersStillness } from '../theme';
import { Button } from '../toolkit';

const WHOLE_PLAY_MS = 5000;
const STEP_MS = [20, 300] as const;
const STILL_STEP_MS = 700;

export class Player {
  readonly element = element('div', { class: 'player' });
  private shown = { index: 0, last: 0, place: '' };
  private timer?: number;

  /** `onSeek` hears of the index of the step that the user, or Play, has moved to. */
  constructor(private readonly onSeek: (index: number) => void) {}

  show(index: number, count: number, place: string): void {
    this.shown = { index, last: count - 1, place };
    this.draw();
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.draw();
  }

  private start(): void {
    if (this.shown.index === this.shown.last) this.onSeek(0);
    const pace = prefersStillness() ? STILL_STEP_MS : clamp(WHOLE_PLAY_MS / this.shown.last, ...STEP_MS);
    this.timer = setInterval(() => {
      this.onSeek(Math.min(this.shown.index + 1, this.shown.last));
      if (this.shown.index === this.shown.last) this.pause();
    }, pace);
    this.draw();
  }

  private draw(): void {
    const { index, last, place } = this.shown;
    const seek = ({ currentTarget }: Event): void => {
      this.onSeek((currentTarget as HTMLInputElement).valueAsNumber);
      this.pause();
    };
    const slider = { min: 0, max: last, value: index, disabled: last < 1, onInput: seek };
    render(
      <>
        <Button id="play" disabled={last < 1} onClick={() => (this.timer ? this.pause() : this.start())}>
          <Icon name={this.timer ? 'pause' : 'play'} />
          {this.timer ? 'Pause' : 'Play'}
        </Button>
        <input id="iteration" type="range" aria-label="Iteration" aria-valuetext={place} {...slider} />
        <span class="place">{place}</span>
      </>,
      this.element,
    );
  }
}
