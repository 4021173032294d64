import { Widget } from './widget';

export class Badge extends Widget {
  labels = ['new'];

  override id(): string {
    return super.id();
  }

  override title(): string {
    return this.labels.join();
  }
}
