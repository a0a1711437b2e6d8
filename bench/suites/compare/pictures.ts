function picture(sky: string, hill: string) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="450">
    <rect width="800" height="450" fill="${sky}"/>
    <circle cx="600" cy="110" r="60" fill="gold"/>
    <path d="M0 450V330Q200 170 420 320T800 280V450Z" fill="${hill}"/>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export const before = picture('lightgray', 'dimgray');
export const after = picture('skyblue', 'seagreen');
