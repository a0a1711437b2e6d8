import { parseDate, type DateValue } from '@internationalized/date';
import { DateRangeSlider } from 'detent-ui';
import { useState } from 'react';

const isBooked = ({ month, day }: DateValue) => month === 7 && day >= 18 && day <= 22;

export function HotelStay() {
  const [stay, setStay] = useState({
    start: parseDate('2025-07-04'),
    end: parseDate('2025-07-11'),
  });
  const nights = stay.end.compare(stay.start);
  return (
    <DateRangeSlider
      label="Your stay"
      description={`${nights} nights, €${nights * 120}. Stays are 2 to 14 nights.`}
      className="max-w-xl"
      color="green"
      tooltip="auto"
      minValue={parseDate('2025-06-23')}
      maxValue={parseDate('2025-08-10')}
      minDuration={{ days: 2 }}
      maxDuration={{ days: 14 }}
      isDateUnavailable={isBooked}
      startName="checkIn"
      endName="checkOut"
      value={stay}
      onChange={setStay}
    />
  );
}
