/** The opacity of the layer, in the content's colour, that lies over a control in each state. */
export const stateLayerOpacity = { hover: 0.08, focus: 0.12, pressed: 0.12, dragged: 0.16 } as const;

/** The opacity of `onSurface` in the parts of a disabled control. */
export const disabledOpacity = { content: 0.38, container: 0.12 } as const;
