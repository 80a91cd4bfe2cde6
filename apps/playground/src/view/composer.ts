import { composeMethod, isPluginId, PLUGIN_IDS, PLUGINS, PRESETS, type Method } from '../catalogue.js';
import { element, find } from './dom.js';
import { markOf, swatch } from './marks.js';

const WITHOUT_PLUGIN = { inertia: 'Constant 0.729', topology: 'Whole swarm' };
const CUSTOM = 'Custom';

const pluginsOf = (role: string) => PLUGIN_IDS.filter((id) => PLUGINS[id].role === role);

/** The controls that choose a method's plugins, one by one or as a preset. */
export class Composer {
  private readonly preset: HTMLSelectElement;
  private readonly menus: HTMLSelectElement[];
  private readonly boxes: HTMLInputElement[];

  constructor(root: HTMLElement, onChange: (method: Method) => void) {
    this.preset = find('.preset', root);
    this.preset.append(...Object.keys(PRESETS).map((name) => new Option(name)));
    this.preset.append(element('option', { disabled: true }, CUSTOM));
    this.preset.addEventListener('change', () => onChange(PRESETS[this.preset.value]));

    this.menus = Object.entries(WITHOUT_PLUGIN).map(([role, label]) => {
      const menu = find<HTMLSelectElement>(`[data-role=${role}]`, root);
      menu.append(new Option(label, ''), ...pluginsOf(role).map((id) => new Option(PLUGINS[id].label, id)));
      return menu;
    });
    this.boxes = pluginsOf('search').map((id) => {
      const { label, part, hint } = PLUGINS[id];
      const box = element('input', { type: 'checkbox', value: id });
      const chip = element('label', { className: 'chip', title: hint }, box, part ? swatch(markOf(part)) : '', label);
      find('fieldset', root).append(chip);
      return box;
    });

    const details = find<HTMLDetailsElement>('details', root);
    details.open = matchMedia('(min-width: 641px)').matches;
    details.addEventListener('change', () => {
      const chosen = [...this.menus, ...this.boxes.filter(({ checked }) => checked)];
      onChange(composeMethod(chosen.map(({ value }) => value).filter(isPluginId)));
    });
  }

  show(method: Method): void {
    const isChosen = ({ value }: { value: string }) => isPluginId(value) && method.includes(value);
    this.preset.value = Object.keys(PRESETS).find((name) => PRESETS[name].join() === method.join()) ?? CUSTOM;
    for (const menu of this.menus) menu.value = [...menu.options].find(isChosen)?.value ?? '';
    for (const box of this.boxes) box.checked = isChosen(box);
  }
}
