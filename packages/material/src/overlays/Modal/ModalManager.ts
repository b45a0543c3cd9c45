import { hideOthers } from '@lamella/base/hideOthers';
import { lockScroll } from '@lamella/base/scrollLock';

interface ManagedModal {
  mount: Element;
  modalRef: Element;
}

interface Entry {
  modal: ManagedModal;
  container: HTMLElement;
  showOthers: () => void;
  unlock?: () => void;
}

/** Hides the background and locks scrolling for modals built by hand. It shares its counts with Modal. */
export class ModalManager {
  private readonly entries: Entry[] = [];

  /** Puts a modal on top, hides the rest of its container, and returns its place. */
  add(modal: ManagedModal, container: HTMLElement): number {
    if (this.indexOf(modal) < 0) {
      modal.modalRef?.removeAttribute('aria-hidden');
      const showOthers = hideOthers(modal.modalRef ?? modal.mount, { within: container });
      this.entries.push({ modal, container, showOthers });
    }
    return this.indexOf(modal);
  }

  /** Locks the container of a modal that has been added. */
  mount(modal: ManagedModal, props: { disableScrollLock?: boolean | undefined }): void {
    const entry = this.entries[this.indexOf(modal)];
    if (entry && !props.disableScrollLock) entry.unlock ??= lockScroll(entry.container);
  }

  /** Undoes `add` and `mount`, and returns the place that the modal had, or -1. */
  remove(modal: ManagedModal, ariaHiddenState = true): number {
    const index = this.indexOf(modal);
    if (index < 0) return index;
    const [entry] = this.entries.splice(index, 1);
    entry.showOthers();
    entry.unlock?.();
    if (ariaHiddenState) modal.modalRef?.setAttribute('aria-hidden', 'true');
    return index;
  }

  isTopModal(modal: ManagedModal): boolean {
    return this.entries.at(-1)?.modal === modal;
  }

  private indexOf(modal: ManagedModal): number {
    return this.entries.findIndex((entry) => entry.modal === modal);
  }
}
