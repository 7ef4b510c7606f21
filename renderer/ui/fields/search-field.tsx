import { Search } from 'lucide-react';
import './fields.css';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, value, onChange }: Props) {
  return (
    <label className="field search-field">
      <Search />
      <input
        role="searchbox"
        aria-label={label}
        placeholder="Search"
        spellCheck={false}
        value={value}
        onChange={({ target }) => {
          onChange(target.value);
        }}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Escape') return;
          onChange('');
          currentTarget.blur();
        }}
      />
    </label>
  );
}

export const matchesSearch = (name: string, search: string): boolean =>
  name.toLocaleLowerCase().includes(search.trim().toLocaleLowerCase());
