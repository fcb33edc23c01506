dashboard_title: Market settlement
slug: settlement
published: true
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID:
    id: ROOT_ID
    type: ROOT
    children: [GRID_ID]
  GRID_ID:
    id: GRID_ID
    type: GRID
    children: [ROW-1, ROW-2, ROW-3, ROW-4, ROW-5]
    parents: [ROOT_ID]
  ROW-1:
    id: ROW-1
    type: ROW
    children: [CHART-buyers_total, CHART-support_total, CHART-customers_total, CHART-network_efficiency]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-buyers_total:
    id: CHART-buyers_total
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 1, uuid: 994ff249-e7da-5570-86c2-61abbcace42f, width: 3, height: 17}
  CHART-support_total:
    id: CHART-support_total
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 2, uuid: a24d676a-ff63-54e3-87b4-b9942af02fc8, width: 3, height: 17}
  CHART-customers_total:
    id: CHART-customers_total
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 3, uuid: 10dd6d13-06a6-528f-9f89-e25e3620ead6, width: 3, height: 17}
  CHART-network_efficiency:
    id: CHART-network_efficiency
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-1]
    meta: {chartId: 4, uuid: a35ca123-be8b-54a6-aa19-fccabd2d097d, width: 3, height: 17}
  ROW-2:
    id: ROW-2
    type: ROW
    children: [CHART-totals, CHART-status]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-totals:
    id: CHART-totals
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 5, uuid: 21f2af7a-8d93-5274-bc6b-d3b630514ad3, width: 7, height: 35}
  CHART-status:
    id: CHART-status
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-2]
    meta: {chartId: 6, uuid: d3ad767a-0287-5280-8599-aa6610d239af, width: 5, height: 35}
  ROW-3:
    id: ROW-3
    type: ROW
    children: [CHART-efficiency, CHART-reward, CHART-fuel_mix]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-efficiency:
    id: CHART-efficiency
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 7, uuid: 20940033-fee2-5cb5-9f42-ac4d67f281bf, width: 4, height: 42}
  CHART-reward:
    id: CHART-reward
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 8, uuid: ac60097f-674c-5e10-837f-77074d903d79, width: 4, height: 42}
  CHART-fuel_mix:
    id: CHART-fuel_mix
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-3]
    meta: {chartId: 9, uuid: f16167db-0874-5ce7-913f-ce13133d31aa, width: 4, height: 42}
  ROW-4:
    id: ROW-4
    type: ROW
    children: [CHART-support, CHART-customer_lines]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-support:
    id: CHART-support
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-4]
    meta: {chartId: 10, uuid: 53d54751-3767-5515-967a-c6bb07cd8200, width: 7, height: 65}
  CHART-customer_lines:
    id: CHART-customer_lines
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-4]
    meta: {chartId: 11, uuid: f824c8f3-6207-5b70-98d7-a132db40f267, width: 5, height: 65}
  ROW-5:
    id: ROW-5
    type: ROW
    children: [CHART-adjustments, CHART-findings]
    parents: [ROOT_ID, GRID_ID]
    meta: {background: BACKGROUND_TRANSPARENT}
  CHART-adjustments:
    id: CHART-adjustments
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-5]
    meta: {chartId: 12, uuid: 15192dfe-9d2e-5530-8e6a-3e7b8e4e2616, width: 7, height: 35}
  CHART-findings:
    id: CHART-findings
    type: CHART
    children: []
    parents: [ROOT_ID, GRID_ID, ROW-5]
    meta: {chartId: 13, uuid: 68e6146a-2b94-52ea-a607-60f658a781cc, width: 5, height: 35}
metadata:
  color_scheme: supersetColors
  cross_filters_enabled: false
  filter_bar_orientation: HORIZONTAL
  label_colors: {plant_efficiency: '#3B7EA8', network_efficiency: '#E8833A', reward: '#3E9B75', penalty: '#D1495B', gas: '#3B7EA8',
    gasoil: '#EDAE49', mazut: '#4A4E69'}
  native_filter_configuration:
  - id: NATIVE_FILTER-month
    type: NATIVE_FILTER
    name: Month
    filterType: filter_select
    targets:
    - datasetUuid: 4103e1ec-5f0f-5b12-b020-59d7b7967a99
      column: {name: month_text}
    controlValues: {enableEmptyFilter: true, defaultToFirstItem: true, multiSelect: false, sortAscending: false}
    defaultDataMask:
      extraFormData: {}
      filterState: {}
      ownState: {}
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: []
    requiredFirst: true
  - id: NATIVE_FILTER-party
    type: NATIVE_FILTER
    name: Party
    filterType: filter_select
    targets:
    - datasetUuid: d0da9430-839e-5a3e-84c8-be439c7df8f7
      column: {name: party_label}
    controlValues: {multiSelect: true, enableEmptyFilter: false, searchAllOptions: true}
    defaultDataMask:
      extraFormData: {}
      filterState: {}
      ownState: {}
    cascadeParentIds: []
    scope:
      rootPath: [ROOT_ID]
      excluded: [4, 6]
uuid: 5e19b823-7a31-5df4-9dac-c5c689cca28f
version: 1.0.0
