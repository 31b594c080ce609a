import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

const ELEMENT = words(`render styles properties shadowRootOptions createRenderRoot shouldUpdate willUpdate update
  firstUpdated updated performUpdate scheduleUpdate getUpdateComplete observedAttributes formAssociated *Callback`);

export const lit = definePlugin({
  name: 'lit',
  docs: 'https://lit.dev/docs/components/lifecycle/',
  enabledBy: ['lit', 'lit-element', '@lit/reactive-element'],
  usedMembers: [
    { extends: 'LitElement', members: ELEMENT },
    { extends: 'ReactiveElement', members: ELEMENT },
    { decorator: 'customElement', members: ELEMENT },
    { members: words('hostConnected hostDisconnected hostUpdate hostUpdated') },
  ],
});
