import { type Descriptor, row } from '../framework.js';

export const C: Descriptor[] = [
  row('drogon', 'application', ['Drogon']),
  row('ros', 'application', ['rclcpp', 'catkin']),
  row('zephyr', 'application', ['Zephyr']),
  row('qt', 'interface', ['Qt5*', 'Qt6*', 'qt5', 'qt6', 'QT']),
  row('gtk', 'interface', ['gtk4', 'gtk+-3.0', 'gtkmm*', 'GTK*']),
];
