// Brings edits to the server in their order, and keeps those that are not there yet through a reload.
import { applyEdit } from "./cells.js";

export class Saver {
  /**
   * @param {Record<string, any>} data as the server has it in this `revision`
   * @param {{ send: (batch: object) => Promise<{ revision: number }>, recall: () => string?, remember: (text: string) => void }} outside
   */
  constructor(data, /** @type {number} */ revision, outside) {
    this.data = data;
    this.revision = revision;
    this.outside = outside;
    const left = JSON.parse(outside.recall() ?? "null");
    // The batch that was under way has arrived if the revision went up by one.
    /** @type {Edit[]} */
    this.waiting =
      left?.revision === revision ? left.edits : left?.revision === revision - 1 && left.sent > 0 ? left.edits.slice(left.sent) : [];
    this.sent = 0;
    this.waiting.forEach((edit) => applyEdit(data, edit));
    this.keep();
  }

  keep() {
    this.outside.remember(this.waiting.length > 0 ? JSON.stringify({ revision: this.revision, sent: this.sent, edits: this.waiting }) : "");
  }

  add(/** @type {Edit[]} */ edits) {
    edits.forEach((edit) => applyEdit(this.data, edit));
    this.waiting = this.waiting.concat(edits);
    this.keep();
  }

  /** Ends when nothing is waiting. After a failure the edits wait for the next call. */
  flush() {
    this.flight ??= this.sendAll().finally(() => (this.flight = null));
    return this.flight;
  }

  async sendAll() {
    while (this.waiting.length > 0) {
      this.sent = this.waiting.length;
      this.keep();
      this.revision = (await this.outside.send({ revision: this.revision, edits: this.waiting })).revision;
      this.waiting = this.waiting.slice(this.sent);
      this.sent = 0;
      this.keep();
    }
  }
}
