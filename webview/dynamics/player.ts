// The slider and the Play button that move through the steps of one attempt.
import { clamp, element, setText } from '../dom';
import { icon } from '../icons';
import { prefersStillness } from '../theme';
import { button } from '../toolkit';

const WHOLE_PLAY_MS = 5000;
const STEP_MS = [20, 300] as const;
const STILL_STEP_MS = 700;

export class Player {
  private readonly slider = element('input', { id: 'iteration', type: 'range', min: '0', 'aria-label': 'Iteration' });
  private readonly play = button('play', '', () => (this.timer ? this.pause() : this.start()));
  private readonly place = element('span', { class: 'place' });
  readonly element = element('div', { class: 'player' }, this.play, this.slider, this.place);
  private timer?: number;

  /** `onSeek` hears of the index of the step that the user, or Play, has moved to. */
  constructor(private readonly onSeek: (index: number) => void) {
    this.slider.addEventListener('input', () => {
      this.pause();
      onSeek(this.slider.valueAsNumber);
    });
    this.pause();
  }

  show(index: number, count: number, place: string): void {
    this.slider.max = String(count - 1);
    this.slider.value = String(index);
    this.play.disabled = this.slider.disabled = count < 2;
    this.slider.setAttribute('aria-valuetext', place);
    setText(this.place, place);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.play.replaceChildren(icon('play'), 'Play');
  }

  private start(): void {
    const { slider } = this;
    if (slider.value === slider.max) this.onSeek(0);
    const pace = prefersStillness() ? STILL_STEP_MS : clamp(WHOLE_PLAY_MS / Number(slider.max), ...STEP_MS);
    this.play.replaceChildren(icon('pause'), 'Pause');
    this.timer = setInterval(() => {
      this.onSeek(Math.min(slider.valueAsNumber + 1, Number(slider.max)));
      if (slider.value === slider.max) this.pause();
    }, pace);
  }
}
