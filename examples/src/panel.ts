import { Widget } from './widget';

export class Panel extends Widget {
  isOpen = true;

  override dispose(): void {
    this.isOpen = false;
  }
}
