import type { ConfigValue } from '../../evaluate/config-value.ts';
import type { PluginContext } from '../../plugin.ts';
import { enterFiles } from './files.ts';
import { words } from '../../shared/names.ts';

const RUN = words(`background.service_worker background.scripts background.page content_scripts.js content_scripts.css
  action.default_popup browser_action.default_popup page_action.default_popup options_page options_ui.page
  devtools_page side_panel.default_path sidebar_action.default_panel sandbox.pages user_scripts.api_script`);

export function readExtensionManifest(context: PluginContext, manifest: ConfigValue): void {
  const resources = manifest.get('web_accessible_resources').names('resources');
  const written = [manifest.get(...RUN), manifest.get('chrome_url_overrides').values(), resources];
  for (const path of written.flatMap((value) => value.strings())) {
    const relative = path.replace(/^\//, '');
    if (relative.includes('*')) context.data(relative);
    else enterFiles(context, context.project.sourcesOf(context.path(relative)));
  }
  context.searchRoot('.', 'site');
}
