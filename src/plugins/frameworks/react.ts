import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

const LIFECYCLE = words(`render state props context contextType contextTypes childContextTypes getChildContext
  defaultProps displayName propTypes componentDid* componentWill* UNSAFE_componentWill* shouldComponentUpdate
  getSnapshotBeforeUpdate getDerivedStateFromProps getDerivedStateFromError getInitialProps`);

export const react = definePlugin({
  name: 'react',
  docs: 'https://react.dev/reference/react/Component',
  enabledBy: ['react', 'preact', 'inferno'],
  usedMembers: ['Component', 'PureComponent'].map((base) => ({ extends: base, members: LIFECYCLE })),
});
