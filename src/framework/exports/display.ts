export { Gradient, type GradientStop } from "../renderables/gradient.ts";
export { LoadingIndicator, type LoadingIndicatorOptions } from "../widgets/loading-indicator.ts";
