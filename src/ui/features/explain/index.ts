import { CircleHelp } from 'lucide-preact';
import { loadDialog } from '../../dialogs';
import type { Feature } from '../../feature';
import { activeCell } from '../../sheet/selecting';
import { ErrorTip } from './error-tip';

export default {
  commands: [
    {
      id: 'design.explain',
      label: { en: 'Explain this cell', es: 'Explicar esta celda' },
      menu: 'design',
      order: 100,
      keys: 'Shift+F1',
      icon: CircleHelp,
      contexts: ['cell'],
      run: async () => (await loadDialog(import('./explanation'))).explainCell(activeCell.value),
    },
  ],
  sections: [{ slot: 'sheetOverlay', order: 60, component: ErrorTip }],
} satisfies Feature;
