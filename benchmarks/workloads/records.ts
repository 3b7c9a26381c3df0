export interface User {
  id: number;
  name: string;
  active: boolean;
}

export interface Order {
  id: number;
  amounts: number[];
}
