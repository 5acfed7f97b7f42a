// Shows a file and the panel of an inquiry about it, side by side.
import { editorsOf } from '../fileAccess';
import type { Inquiry } from '../runs/inquiry';
import type { Services } from '../services';
import { fileColumn, isShowable, openTab } from '../text/reveal';
import { RunContent } from './runContent';

/** A larger file takes the editor longer to open than to solve, so it is opened only on request. */
const MOST_OPENED_BYTES = 16 * 2 ** 20;

export async function present(services: Services, inquiry: Inquiry): Promise<void> {
  const { uri } = inquiry;
  const content = new RunContent(services, inquiry);
  const joined = services.panels.columnOf(content.key);
  const column = fileColumn(uri, joined);
  if (editorsOf(uri).length === 0 && (await isShowable(uri, MOST_OPENED_BYTES))) await openTab(uri, column);
  // While the window is empty, VS Code opens a panel meant for the second column in the first.
  services.panels.show(content, joined === undefined || joined === column ? column + 1 : joined);
}
