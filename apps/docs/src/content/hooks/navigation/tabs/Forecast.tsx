import { TabsContext, useTab, useTabs, useTabsLayout } from '@lamella/base/tabs';
import type { ReactElement } from 'react';
import './tabs.css';

const FORECAST = {
  Wind: 'South-west, force 4, easing after dusk.',
  Tides: 'High water at 06:10 and 18:35.',
  Visibility: 'Good, with fog patches by morning.',
};

function Tab({ value }: { value: string }): ReactElement {
  const { getRootProps } = useTab({ value });
  return (
    <button type="button" {...getRootProps({ className: 'tabs-tab' })}>
      {value}
    </button>
  );
}

export default function Forecast(): ReactElement {
  const tabs = useTabs({ defaultValue: 'Wind' });
  const { getScrollerProps, indicatorStyle } = useTabsLayout(tabs);
  return (
    <div className="tabs-demo">
      <div {...getScrollerProps({ className: 'tabs-scroller' })}>
        <div {...tabs.getListProps({ 'aria-label': 'Forecast', className: 'tabs-list' })}>
          <TabsContext.Provider value={tabs.context}>
            {Object.keys(FORECAST).map((name) => (
              <Tab key={name} value={name} />
            ))}
          </TabsContext.Provider>
        </div>
        {indicatorStyle && <span className="tabs-indicator" style={indicatorStyle} />}
      </div>
      {Object.entries(FORECAST).map(([name, text]) => (
        <div key={name} {...tabs.getPanelProps(name, { className: 'tabs-panel' })}>
          {text}
        </div>
      ))}
    </div>
  );
}
