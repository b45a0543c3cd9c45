import type { Dictionary } from '../utils/objects';

/** One thing that a recipe asked of the state: a prop's value, or only whether it is set. */
export class Question {
  constructor(
    readonly prop: string,
    readonly isFlag: boolean,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Question && other.prop === this.prop && other.isFlag === this.isFlag;
  }
}

/** Hands the state to a recipe and notes what it reads, which is all that its result can depend on. */
export class StateReader {
  readonly questions: Question[] = [];
  /** The state as recipe functions receive it. */
  readonly view: Dictionary;

  constructor(private readonly state: Dictionary) {
    this.view = new Proxy(state, { get: (_, prop) => this.value(prop as string) });
  }

  value(prop: string): unknown {
    this.note(prop, false);
    return this.state[prop];
  }

  isSet(prop: string): boolean {
    this.note(prop, true);
    return Boolean(this.state[prop]);
  }

  private note(prop: string, isFlag: boolean): void {
    const answered = this.questions.some((asked) => asked.prop === prop && (isFlag || !asked.isFlag));
    if (!answered) this.questions.push(new Question(prop, isFlag));
  }
}
