import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { enterFiles, filesBelow, NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';

const SCREEN = words(`default ErrorBoundary SuspenseFallback unstable_settings generateStaticParams generateMetadata
  loader getNavOptions`);

export const expoRouter = definePlugin({
  name: 'expo-router',
  docs: 'https://docs.expo.dev/router/basics/notation/',
  enabledBy: ['expo-router'],
  configFiles: ['app.json', 'app.config.json', `app.config.${SCRIPT}`],
  role: 'runtime',
  impliedPackages: ['expo-router'],
  config(config, context) {
    const plugin = config
      .get('expo.plugins', 'plugins')
      .items()
      .find((item) => item.at(0).is('expo-router'));
    const hasSource = context.project.files.hasDirectory(context.path('src/app'));
    const root =
      plugin?.at(1).get('root').string() ?? config.get('expo.extra.router.root', 'extra.router.root').string();
    const routes = context.in(root ?? (hasSource ? 'src/app' : 'app'));
    for (const [path, below] of filesBelow(routes, ['**/*.{js,jsx,ts,tsx}', ...NOT_ROUTES])) {
      // `+api`, `+native-intent` and `+middleware` files export handlers instead of a screen.
      enterFiles(routes, [path], below.includes('+') ? undefined : SCREEN);
    }
  },
});
