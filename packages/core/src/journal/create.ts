import { refuse, refuseExtraArguments } from '../check.js';
import type { LayerFactory } from '../run/layer.js';
import type { Settings } from '../run/settings.js';
import type { Rules } from '../subject-to/rules.js';
import { JournalLayer } from './layer.js';
import { OpenJournal } from './session.js';
import { tell, type Receipt, type Report } from './tell.js';
import type { Journal, JournalStorage } from './types.js';

/** What the `journal` option holds. It brings its own code, so a bundle without it is smaller. */
export interface JournalFactory extends LayerFactory {
  /** Adds results while no run has the journal open. */
  tell(settings: Settings, rules: Rules | undefined, reports: readonly Report[]): Receipt[];
}

/** Makes a value for the `journal` option from storage of your own, such as a database. */
export function createJournal(storage: JournalStorage): Journal {
  refuseExtraArguments('createJournal', arguments, 1);
  if (typeof storage?.open !== 'function') refuse('createJournal: the storage', storage, 'an object with open()');
  const journal: Journal & JournalFactory = {
    kind: 'journal',
    open: (header) => storage.open(header),
    createLayer: (settings, rules) => new JournalLayer(storage, settings, rules),
    tell(settings, rules, reports) {
      const open = new OpenJournal(storage, settings);
      try {
        return tell(open, settings, rules, reports);
      } finally {
        open.close();
      }
    },
  };
  return journal;
}
