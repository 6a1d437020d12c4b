import { t } from "./text.js";
export const title = t("a", "a");
export const needsScript = t("a", "a");
