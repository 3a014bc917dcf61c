// The shapes of what the planner and the server send, and of what the maps draw.
declare const echarts: any;

type Place = [number, number];
type Language = {
  name: string;
  note: string;
  texts: Record<string, string>;
  names: Record<string, string>;
  sentences: Record<string, string>;
};

type Site = {
  id: string;
  at: Place;
  name?: string;
  role?: string;
  need?: number;
  supply?: number;
  candidate?: boolean;
  flooded?: boolean;
  guessed?: boolean;
};
type Link = {
  row: number;
  from: number;
  to: number;
  name?: string;
  one_way?: boolean;
  state?: "closed" | "flooded" | "damaged" | "barred";
  bends?: Place[];
};
type MapData = { geographic: boolean; expected: boolean; sites: Site[]; links: Link[] };
type Level = { name: string; sense: "min" | "max"; value: number; bound?: number; gap?: number };
type Section = { title: string; sentences: string[]; table: string[][] };
type Sheet = Section & { depot: string; load: string; back?: { from: string; km: number; by: string; road: boolean } };
type DataTable = { name: string; columns: string[]; rows: any[][]; total?: number };
type Hop = {
  vehicle: string;
  from: number;
  to: number;
  depart: number;
  arrive: number;
  load: number;
  link: number;
  part?: number[];
  straight?: boolean;
};
type Plan = {
  name: string;
  model: string;
  source: string;
  status: string;
  seconds: number;
  verdict: string;
  summary: Section[];
  handouts: Sheet[];
  warnings: string[];
  levels: Level[];
  measures: Record<string, number>;
  goals: { goal: string; value: number; aim: number; kind: string; high: boolean }[];
  progress: Record<string, number>[];
  map: MapData;
  open: number[];
  repairs: { from: number; to: number; row: number }[];
  shortfalls: { site: number; amount: number; reason: string }[];
  flows: { from: number; to: number; kind: string; straight: boolean; amount: number }[];
  loads: [row: number, kind: string, amount: number][];
  items: Record<string, { name: string; unit: string }>;
  clock: "day" | "time" | "minute";
  hops: Hop[];
  unmet: number[][];
  tables: DataTable[];
};
type Sketch = {
  name: string;
  model: string;
  account: Section[];
  strokes: { look: string; lines: string }[];
  spots: { role: string; at: Place; name: string; people: number; trouble: string; details: string[] }[];
};

type SiteNames = Map<string, { at: number; name: string }>;
type TableContext = { names?: SiteNames; items?: Plan["items"]; clock?: string; onSite?: (index: number) => void };
type Stroke = { label?: string; color: string; weight: number; opacity?: number; dash?: number[] };
type Group = { style: Stroke; lines: { course: Place[]; item?: any; weight?: number }[] };
type Look = { role: string; radius: number; fill?: string; edge?: string; weight?: number; label?: string; order?: number };
type Mark = { at: Place; look: Look; item?: any; name?: string; rank?: number };
type MapActions = { site: (site: Site) => any; link: (link: Link) => any };
type MapExtras = { actions?: MapActions; onRows?: (site: Site) => any; groups?: Group[]; marks?: Mark[] };

type Fault = { file: string; table: string; row: number; column: string; cell: string; value: string; message: string; warning?: boolean };
type Column = { name: string; label?: string; type: string; meaning?: string; needed?: boolean; most?: number; choices?: string[] };
type Edit = { table?: string; row?: number; cells?: Record<string, unknown>; remove?: boolean };
type GridHost = {
  data: Record<string, any>;
  faultAt: (table: string, row: number, column: string) => Fault | undefined;
  edit: (edits: Edit[]) => void;
};
type Instance = {
  id: string;
  name: string;
  model: string;
  warnings: Fault[];
  adjustable: { name: string; meaning: string; unit: string; blank: string; value?: number }[];
  pins: Record<string, any>[];
  records: Record<string, any>[];
  weights: Record<string, number>;
  studies: { kinds: string[]; names: string[]; goals: string[]; next: string[]; scenarios: string[] };
};
type Run = {
  id: string;
  instance: string;
  name: string;
  model: string;
  note: string;
  method: string;
  time_limit: number;
  earlier: string;
  created: string;
  state: string;
  message: string;
  now?: number;
  study?: { kind: string };
  status: string;
  stage: string;
  seconds: number;
  saves: number;
  levels: Level[];
  done: number;
  total: number;
};
type Goods = { item: string; amount: number; words: string };
type Stop = { stop: number; site: string; name: string; arrive: number; start: number; depart: number; loads: Goods[]; drops: Goods[] };
type Vehicle = { vehicle: string; number: number; label: string; stops: Stop[] };
