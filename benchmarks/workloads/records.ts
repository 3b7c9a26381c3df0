export interface User {
  id: number;
  name: string;
  active: boolean;
}

export interface Order {
  id: number;
  amounts: number[];
}

export interface Employee {
  id: number;
  name: string;
  team: string;
  pay: number;
  active: boolean;
  skills: string[];
}
