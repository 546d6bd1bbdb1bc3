"""The pictures of a result, as inline SVG. Each is empty where there is nothing to draw."""

from selector.report.charts.control import control_chart
from selector.report.charts.existing import existing_chart
from selector.report.charts.fields import field_chart
from selector.report.charts.layout import flow_diagram, profile_chart
from selector.report.charts.pumps import comparison_chart, pump_chart, station_chart, system_chart

__all__ = [
    "comparison_chart",
    "control_chart",
    "existing_chart",
    "field_chart",
    "flow_diagram",
    "profile_chart",
    "pump_chart",
    "station_chart",
    "system_chart",
]
