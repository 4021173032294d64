import { Widget } from './widget';

export class Banner extends Widget {
  /** @hide A banner fires only once. Use {@link listenOnce}. */
  override listen(listener: () => void): void {
    this.listenOnce(listener);
  }

  listenOnce(listener: () => void): void {
    this.listeners.clear();
    this.listeners.add(listener);
  }
}

new Banner({ name: 'sale' }).listen(() => {});
