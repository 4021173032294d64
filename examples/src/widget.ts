export class Widget {
  readonly listeners = new Set<() => void>();
  readonly heading: string;

  constructor(readonly options: { name: string }) {
    this.heading = this.title().toUpperCase();
  }

  /** @final Routes are cached by it. */
  id(): string {
    return `widget:${this.options.name}`;
  }

  title(): string {
    return this.options.name;
  }

  listen(listener: () => void): void {
    this.listeners.add(listener);
  }

  dispose(): void {
    this.listeners.clear();
  }
}
