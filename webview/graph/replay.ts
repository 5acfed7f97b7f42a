// Plays back, on the graph drawing, how the mass moved from one iteration to the next.
import type { Frame } from '../../src/protocol';
import { clamp, element, setText } from '../dom';
import { recall, remember } from '../host';
import { icon } from '../icons';
import { prefersStillness } from '../theme';
import { button } from '../toolkit';
import { whole } from '../words';

const WHOLE_REPLAY_MS = 5000;
const FRAME_MS = [50, 350] as const;
const STILL_FRAME_MS = 700;

/** The slider and Play button that choose which iteration's weights are drawn. */
export class Replay {
  private readonly slider = element('input', { id: 'replay', type: 'range', min: '0', 'aria-label': 'Iteration' });
  private readonly play = button('play', '', () => (this.timer ? this.pause() : this.start()));
  private readonly place = element('span', { class: 'place' });
  readonly element = element('div', { class: 'replay', hidden: '' }, this.play, this.slider, this.place);
  private frames: readonly Frame[] = [];
  private index = 0;
  private opening = 0;
  private timer?: number;

  /** `onSeek` hears when the user, or Play, moves to another frame. */
  constructor(private readonly onSeek: (frame: Frame) => void) {
    this.slider.addEventListener('input', () => {
      this.pause();
      this.seek(this.slider.valueAsNumber);
    });
    this.pause();
  }

  get frame(): Frame | undefined {
    return this.frames[this.index];
  }

  /** Stays at the iteration that the user chose, or else goes to `resting`. Play begins at `opening`. */
  show(frames: readonly Frame[], opening: number, resting: number): void {
    this.frames = frames;
    this.opening = opening < frames.length - 1 ? opening : 0;
    this.element.hidden = frames.length === 0;
    this.slider.max = String(frames.length - 1);
    this.play.disabled = this.slider.disabled = frames.length < 2;
    const chosen = recall().replayStep;
    this.moveTo(chosen === undefined ? resting : this.indexOf(chosen));
  }

  seekStep(step: number): void {
    this.pause();
    if (this.frames.length > 0) this.seek(this.indexOf(step));
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.play.replaceChildren(icon('play'), 'Play');
  }

  private start(): void {
    if (recall().replayStep === undefined || this.index === this.frames.length - 1) this.seek(this.opening);
    const pace = prefersStillness()
      ? STILL_FRAME_MS
      : clamp(WHOLE_REPLAY_MS / (this.frames.length - this.index), ...FRAME_MS);
    this.play.replaceChildren(icon('pause'), 'Pause');
    this.timer = setInterval(() => {
      this.seek(Math.min(this.index + 1, this.frames.length - 1));
      if (this.index === this.frames.length - 1) this.pause();
    }, pace);
  }

  private indexOf(step: number): number {
    return Math.max(
      0,
      this.frames.findLastIndex((frame) => frame.step <= step),
    );
  }

  private seek(index: number): void {
    this.moveTo(index);
    remember({ replayStep: this.frames[index].step });
    this.onSeek(this.frames[index]);
  }

  private moveTo(index: number): void {
    this.index = index;
    if (!this.frame) return;
    const text = `iteration ${whole(this.frame.step)}`;
    this.slider.value = String(index);
    this.slider.setAttribute('aria-valuetext', text);
    setText(this.place, text);
  }
}
